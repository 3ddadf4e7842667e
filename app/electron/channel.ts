/** The one IPC channel between the preload and the main process. It carries the messages of main/api.ts. */
export const CHANNEL = 'zeno';
