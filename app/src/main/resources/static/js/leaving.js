/** Has the browser ask before the page is left while isUnsaved() holds. It may only ask once the page has been touched. */
export function askBeforeLeaving(isUnsaved) {
  addEventListener('beforeunload', (event) => {
    if (isUnsaved() && navigator.userActivation?.hasBeenActive !== false) event.preventDefault();
  });
}
