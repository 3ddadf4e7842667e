/** Runs in the window's sandbox, and is all of Electron that the page can reach. */
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge, ServiceMessage } from '../../main/api.ts';
import { CHANNEL } from './channel.ts';

const bridge: Bridge = {
  send(message) {
    ipcRenderer.send(CHANNEL, message);
  },
  onMessage(listener) {
    // The event stays here: its `sender` is `ipcRenderer` itself.
    ipcRenderer.on(CHANNEL, (_event, message: ServiceMessage) => listener(message));
  },
  pathOf: (file) => webUtils.getPathForFile(file as File),
};

contextBridge.exposeInMainWorld('zeno', bridge);
