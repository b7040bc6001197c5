package org.territorydispatch.release;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What code outside a class's package can use of it, as lines of text. */
final class PublicApi {
    static final String PACKAGE = "org.territorydispatch.";

    private PublicApi() {}

    static boolean includes(Class<?> type) {
        return isOpen(type.getModifiers())
                && !type.getName().contains(".internal.")
                && (type.getEnclosingClass() == null || includes(type.getEnclosingClass()));
    }

    /** Its supertypes, constructors, methods and fields. Inherited members count, so one may move to a supertype. */
    static SortedSet<String> of(Class<?> type) {
        SortedSet<String> lines = new TreeSet<>();
        Arrays.stream(type.getDeclaredConstructors()).filter(PublicApi::isOpen).forEach(made -> lines.add(line(made)));
        lineage(type).filter(parent -> parent != Object.class).forEach(parent -> {
            if (parent != type && includes(parent)) {
                lines.add("is a " + name(parent));
            }
            if (parent.getName().startsWith(PACKAGE)) {
                Stream.<Member>concat(
                                Arrays.stream(parent.getDeclaredMethods()), Arrays.stream(parent.getDeclaredFields()))
                        .filter(PublicApi::isOpen)
                        .forEach(member -> lines.add(line(member)));
            }
        });
        return lines;
    }

    /** The methods that a class of somebody else's must have to implement this type. */
    static Stream<String> obligations(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !type.isSealed() && !type.isEnum())
                .filter(method -> method.getDefaultValue() == null)
                .filter(method -> method.getDeclaringClass().getName().startsWith(PACKAGE))
                .map(PublicApi::line);
    }

    private static Stream<Class<?>> lineage(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                        .flatMap(PublicApi::lineage));
    }

    private static String line(Member member) {
        String modifiers = Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
        String declaration = member instanceof Field field
                ? name(field.getGenericType()) + " " + field.getName()
                : member instanceof Method method
                        ? name(method.getGenericReturnType()) + " " + method.getName() + parameters(method)
                        : "new" + parameters((Constructor<?>) member);
        return (modifiers + " " + declaration).strip();
    }

    private static String parameters(Executable executable) {
        return Arrays.stream(executable.getGenericParameterTypes())
                .map(PublicApi::name)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String name(Type type) {
        return type.getTypeName().replace(PACKAGE, "").replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
    }

    private static boolean isOpen(Member member) {
        return !member.isSynthetic() && isOpen(member.getModifiers());
    }

    private static boolean isOpen(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
