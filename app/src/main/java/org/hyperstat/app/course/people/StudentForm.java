package org.hyperstat.app.course.people;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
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
        Student typed = Student.of(studentId.strip(), name.strip(), email.strip());
        String sortName = before != null && before.name().equals(typed.name()) ? before.sortName() : typed.sortName();
        return new Student(
                typed.studentId(),
                typed.name(),
                sortName,
                typed.email(),
                group.strip(),
                before == null ? "" : before.platformId());
    }
}
