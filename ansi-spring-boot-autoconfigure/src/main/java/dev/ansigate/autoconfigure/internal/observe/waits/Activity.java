package dev.ansigate.autoconfigure.internal.observe.waits;

import java.util.List;

/** What a thread does, as far as its state and its top frames show it. */
enum Activity {
    DATABASE_CONNECTION("waiting for a database connection", """
        com.zaxxer.hikari.util.ConcurrentBag.borrow org.apache.tomcat.jdbc.pool.FairBlockingQueue.poll"""),
    HOST_NAME("looking up a host name", """
        java.net.Inet4AddressImpl.lookupAllHostAddr java.net.Inet6AddressImpl.lookupAllHostAddr
        java.net.Inet4AddressImpl.getHostByAddr java.net.Inet6AddressImpl.getHostByAddr"""),
    CONNECTING("connecting", """
        sun.nio.ch.NioSocketImpl.connect sun.nio.ch.SocketChannelImpl.connect sun.nio.ch.SocketChannelImpl.blockingConnect"""),
    READING("reading from the network", """
        sun.nio.ch.NioSocketImpl.read sun.nio.ch.SocketChannelImpl.read sun.nio.ch.SocketChannelImpl.blockingRead"""),
    REQUEST_BODY("reading the request's body", """
        org.apache.coyote.Request.doRead org.eclipse.jetty.ee10.servlet.BlockingContentProducer.nextChunk
        org.eclipse.jetty.ee11.servlet.BlockingContentProducer.nextChunk"""),
    /** These clients connect and read on threads of their own, so which of the two takes the time is not known. */
    HTTP_RESPONSE("waiting for an HTTP response", """
        jdk.internal.net.http.HttpClientImpl.send org.springframework.http.client.JdkClientHttpRequest.executeInternal
        org.springframework.http.client.JettyClientHttpRequest.executeInternal
        org.springframework.http.client.ReactorClientHttpRequest.executeInternal"""),
    LOCK("waiting for a lock", """
        java.util.concurrent.locks.ReentrantLock.lock java.util.concurrent.locks.ReentrantLock.lockInterruptibly
        java.util.concurrent.locks.ReentrantLock.tryLock java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock.lock
        java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock.lock java.util.concurrent.locks.StampedLock.readLock
        java.util.concurrent.locks.StampedLock.writeLock"""),
    SLEEPING("sleeping", "java.lang.Thread.sleep"),
    RUNNING("running", ""),
    /** The thread is in native code, which may compute or wait. */
    IN_NATIVE_CODE("", ""),
    UNCLEAR("", "");

    /** Frames further down belong to callers, which only ask for what the top ones do. */
    private static final int TOP_FRAMES = 12;

    /** Empty if the notice is to show the frame alone. */
    final String words;

    /** The methods that show this activity, each between spaces. */
    private final String methods;

    Activity(String words, String methods) {
        this.words = words;
        this.methods = " " + methods.replace('\n', ' ') + " ";
    }

    /** Takes the thread's state, and its stack from the top. */
    static Activity of(Thread.State state, List<StackTraceElement> stack) {
        if (state == Thread.State.BLOCKED) {
            return LOCK;
        }
        if (state == Thread.State.RUNNABLE && !stack.get(0).isNativeMethod()) {
            return RUNNING;
        }
        for (StackTraceElement frame : stack.subList(0, Math.min(stack.size(), TOP_FRAMES))) {
            String method = " " + frame.getClassName() + "." + frame.getMethodName() + " ";
            for (Activity activity : values()) {
                if (activity.methods.contains(method)) {
                    return activity;
                }
            }
        }
        return state == Thread.State.RUNNABLE ? IN_NATIVE_CODE : UNCLEAR;
    }

    /** Whether the thread may be getting on with its work, as it does when it computes or loads classes. */
    boolean mayBeMoving() {
        return this == RUNNING || this == IN_NATIVE_CODE;
    }
}
