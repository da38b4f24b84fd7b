// A new course most likely runs where its instructor sits, which need not be where the server stands.
const field = document.getElementById("timeZone");
const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
if ([...field.options].some((option) => option.value === here)) {
  field.value = here;
}
