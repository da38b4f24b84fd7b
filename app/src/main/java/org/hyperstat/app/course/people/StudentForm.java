package org.hyperstat.app.course.people;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.hyperstat.db.Names;
import org.hyperstat.db.courses.Student;
import org.jspecify.annotations.Nullable;

record StudentForm(
        @NotBlank @Size(max = 254) String studentId,
        @NotBlank @Size(max = 200) String name,
        @NotNull @Email @Size(max = 254) String email,
        @NotNull @Size(max = 200) String group) {
    static final StudentForm BLANK = new StudentForm("", "", "", "");

    static StudentForm of(Student student) {
        return new StudentForm(student.studentId(), student.name(), student.email(), student.group());
    }

    /** Keeps what only an imported roster can say: the platform's id, and how an unchanged name is sorted. */
    Student student(@Nullable Student before) {
        Student typed = Student.typed(Names.oneLine(studentId), name, email.strip());
        boolean unchanged = before != null
                && before.name().equals(name.strip())
                && before.name().equals(typed.name());
        String sortName = before != null && unchanged ? before.sortName() : typed.sortName();
        return new Student(
                typed.studentId(),
                typed.name(),
                sortName,
                typed.email(),
                Names.oneLine(group),
                before == null ? "" : before.platformId());
    }
}
