package dev.ansigate.widgets.internal.progress;

import java.util.Iterator;

/** Advances a task by one for each item that the loop has finished with. */
public final class CountingIterator<T> implements Iterator<T> {

    private final Iterator<T> items;
    private final Runnable advance;
    private final Runnable finish;
    private boolean inUse;

    public CountingIterator(Iterator<T> items, Runnable advance, Runnable finish) {
        this.items = items;
        this.advance = advance;
        this.finish = finish;
    }

    @Override
    public boolean hasNext() {
        countLast();
        boolean more = items.hasNext();
        if (!more) {
            finish.run();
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
            advance.run();
        }
    }
}
