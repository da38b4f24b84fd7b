package org.hyperstat.app.course.rosters;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.jobs.Heavy;
import org.hyperstat.app.platform.tables.TableException;
import org.hyperstat.app.platform.tables.TableFault;
import org.hyperstat.app.platform.tables.TableFile;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Paging;
import org.hyperstat.db.courses.RosterUpload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/courses/{course}/people/import")
@Admits(Audience.INSTRUCTORS)
class ImportController {
    private static final int NOTES_SHOWN = 20;
    private static final int PAGE_SIZE = 25;

    private final RosterImport imports;
    private final Messages messages;

    ImportController(RosterImport imports, Messages messages) {
        this.imports = imports;
        this.messages = messages;
    }

    @GetMapping
    String form(Model model) {
        model.addAttribute("mostStudents", RosterReading.MAX_STUDENTS)
                .addAttribute("mostMegabytes", TableFile.MAX_MEGABYTES);
        return "rosters/upload";
    }

    @PostMapping
    String upload(CourseAccess access, @RequestParam @Nullable MultipartFile file, Locale language, Model model)
            throws IOException {
        byte[] content = file == null ? new byte[0] : file.getBytes();
        try {
            TableFile.read(content);
        } catch (TableException e) {
            model.addAttribute("fault", e.fault().text(messages, language));
            return form(model);
        }
        return access.redirect("/people/import/"
                + imports.keep(access, file == null ? "" : Objects.toString(file.getOriginalFilename(), ""), content));
    }

    @GetMapping("/{token}")
    @Heavy
    String preview(
            CourseAccess access,
            @PathVariable String token,
            LayoutCorrections corrections,
            @RequestParam(defaultValue = "1") int page,
            Locale language,
            Model model) {
        RosterUpload upload = imports.upload(access, token);
        RosterPreview preview = RosterPreview.of(upload, corrections);
        RosterChanges changes = imports.changes(access, preview.reading().students());
        Paging paging = new Paging(page, PAGE_SIZE, changes.changes().size());
        model.addAttribute("fileName", upload.fileName())
                .addAttribute("preview", preview)
                .addAttribute("kindsOfColumn", RosterColumn.values())
                .addAttribute("encodings", LayoutCorrections.ENCODINGS)
                .addAttribute("faults", notes(preview.reading().faults(), language))
                .addAttribute("guesses", notes(preview.reading().guesses(), language))
                .addAttribute("leftOut", notes(preview.reading().leftOut(), language))
                .addAttribute("summary", messages.text(language, "roster.summary", counts(changes)))
                .addAttribute("absent", changes.absent())
                .addAttribute(
                        "droppedOut",
                        Set.copyOf(changes.absentAmong(preview.reading().withdrawn())))
                .addAttribute("returning", changes.returning())
                .addAttribute("paging", paging)
                .addAttribute(
                        "changes",
                        changes.changes().stream()
                                .sorted(Comparator.comparing(RosterChanges.Change::kind))
                                .skip(paging.offset())
                                .limit(paging.size())
                                .toList());
        return "rosters/preview";
    }

    /** Imports only what was seen: if a setting differs from those of the preview, it shows the new preview. */
    @PostMapping("/{token}")
    @Heavy
    String confirm(
            CourseAccess access,
            @PathVariable String token,
            LayoutCorrections typed,
            @RequestParam(defaultValue = "") List<RosterColumn> column,
            @RequestParam(defaultValue = "") String seen,
            EnrolmentChoice choice,
            RedirectAttributes redirect) {
        LayoutCorrections corrections = new LayoutCorrections(
                typed.headerRow(), LayoutCorrections.letters(column), typed.encoding(), typed.skipWithoutId());
        RosterPreview preview = RosterPreview.of(imports.upload(access, token), corrections);
        if (seen.equals(preview.settings()) && preview.reading().faults().isEmpty()) {
            announce(imports.apply(access, preview.reading().students(), choice), choice, redirect);
            return access.redirect("/people");
        }
        if (!seen.isEmpty()) {
            Notice.problem(redirect, "roster.lookAgain");
        }
        return access.redirect("/people/import/" + token + preview.settings());
    }

    private static void announce(RosterChanges changes, EnrolmentChoice choice, RedirectAttributes redirect) {
        int withdrawn = choice.toWithdraw(changes).size();
        int reinstated = choice.toReinstate(changes).size();
        Notice.success(
                redirect,
                withdrawn + reinstated == 0 ? "roster.imported" : "roster.imported.enrolment",
                Stream.concat(Stream.of(counts(changes)), Stream.of(withdrawn, reinstated))
                        .toArray());
    }

    private static Object[] counts(RosterChanges changes) {
        return new Object[] {
            changes.count(RosterChanges.Kind.NEW),
            changes.count(RosterChanges.Kind.CHANGED),
            changes.count(RosterChanges.Kind.SAME)
        };
    }

    private List<String> notes(List<TableFault> all, Locale language) {
        Stream<String> more = all.size() > NOTES_SHOWN
                ? Stream.of(messages.text(language, "roster.more", all.size() - NOTES_SHOWN))
                : Stream.empty();
        return Stream.concat(all.stream().limit(NOTES_SHOWN).map(note -> note.text(messages, language)), more)
                .toList();
    }
}
