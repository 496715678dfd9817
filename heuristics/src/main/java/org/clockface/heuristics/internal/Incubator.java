package org.clockface.heuristics.internal;

import java.lang.reflect.Constructor;

/** The way to the classes that use the Vector API. They are compiled apart, so they are loaded by name. */
public final class Incubator {

    private Incubator() {}

    public static boolean hasVectors() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    }

    /** Calls the only constructor of a class in the package of the neighbour. */
    public static <T> T create(Class<T> type, Class<?> neighbour, String simpleName, Object... arguments) {
        try {
            Constructor<?> constructor =
                    Class.forName(neighbour.getPackageName() + "." + simpleName).getDeclaredConstructors()[0];
            constructor.setAccessible(true);
            return type.cast(constructor.newInstance(arguments));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(simpleName + " is missing from this build", e);
        }
    }
}
