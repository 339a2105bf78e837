import { createTheme } from "@mantine/core";

/** Typing narrows a list of options, so it need not scroll. */
const SHORT_LIST = { limit: 8, withScrollArea: false };

/** Defaults of the components. Colours and fonts are in theme.css. */
export const theme = createTheme({
  primaryColor: "indigo",
  respectReducedMotion: true,
  components: {
    InputWrapper: {
      defaultProps: {
        // With hints below, the fields of a row line up.
        inputWrapperOrder: ["label", "input", "error", "description"],
        errorProps: { role: "alert" },
      },
    },
    Autocomplete: { defaultProps: SHORT_LIST },
    MultiSelect: { defaultProps: { ...SHORT_LIST, searchable: true } },
    Select: { defaultProps: SHORT_LIST },
    TagsInput: { defaultProps: SHORT_LIST },
    Modal: {
      defaultProps: {
        centered: true,
        // The lock would add an inline style sheet.
        lockScroll: false,
        closeOnClickOutside: false,
        closeButtonProps: { "aria-label": "Close" },
      },
    },
    Notification: { defaultProps: { closeButtonProps: { "aria-label": "Close" } } },
  },
});
