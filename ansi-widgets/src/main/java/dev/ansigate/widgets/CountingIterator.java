package dev.ansigate.widgets;

import java.util.Iterator;

/** Advances a task by one for each item that the loop has finished with. */
final class CountingIterator<T> implements Iterator<T> {

    private final Iterator<T> items;
    private final ProgressTask task;
    private boolean inUse;

    CountingIterator(Iterator<T> items, ProgressTask task) {
        this.items = items;
        this.task = task;
    }

    @Override
    public boolean hasNext() {
        countLast();
        boolean more = items.hasNext();
        if (!more) {
            task.finish();
        }
        return more;
    }

    @Override
    public T next() {
        countLast();
        T item = items.next();
        inUse = true;
        return item;
    }

    @Override
    public void remove() {
        items.remove();
    }

    private void countLast() {
        if (inUse) {
            inUse = false;
            task.advance();
        }
    }
}
