/** The ids of the open dialogs, the topmost last. All that lies outside that one is inert. */
export const openDialogs = $state<string[]>([]);
