package org.hyperstat.app.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The public types of {@code exercises} and {@code grader} keep their packages, supertypes and members. */
class ReleasedTypesTest {
    private static final String ROOT = "org.hyperstat.";

    @Test
    void noTypeOrMemberIsGone() throws IOException {
        SortedSet<String> listing = new TreeSet<>();
        new ClassFileImporter()
                        .withImportOption(location -> !location.contains(path("app")) && !location.contains(path("db")))
                        .importPackages("org.hyperstat")
                        .stream()
                        .map(JavaClass::reflect)
                        .filter(ReleasedTypesTest::isVisible)
                        .forEach(type -> lines(type)
                                .forEach(line -> listing.add(type.getName().replace(ROOT, "") + line)));
        FirstRelease.assertListingKept("types.txt", listing);
    }

    private static String path(String module) {
        return "org/hyperstat/" + module + "/";
    }

    /** Inherited members are listed too, so that one may move to a supertype. */
    private static Stream<String> lines(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .map(parent -> " is " + name(parent));
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredConstructors(),
                        type.getDeclaredMethods(),
                        type.getMethods(),
                        type.getDeclaredFields(),
                        type.getFields())
                .flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> member.getDeclaringClass().getName().startsWith(ROOT))
                .filter(member -> !member.getName().matches("equals|hashCode|toString"))
                .map(member -> (Modifier.isProtected(member.getModifiers()) ? " protected" : "")
                        + (Modifier.isStatic(member.getModifiers()) ? " static " : " ")
                        + signature(member));
        return Stream.of(Stream.of(""), supertypes, members).flatMap(lines -> lines);
    }

    private static String signature(Member member) {
        if (member instanceof Method method) {
            return method.getName() + names(method.getGenericParameterTypes()) + " "
                    + name(method.getGenericReturnType());
        }
        return member instanceof Constructor<?> constructor
                ? "new" + names(constructor.getGenericParameterTypes())
                : member.getName() + " " + name(((Field) member).getGenericType());
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(ReleasedTypesTest::name).collect(Collectors.joining(",", "(", ")"));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\b[a-z]\\w*\\.", "");
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
