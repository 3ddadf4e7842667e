/** Runs a preload as a sandboxed window does: as one plain script, with no Node and a `require` of next to nothing. */
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { compileFunction, createContext } from 'node:vm';

export function runPreload(path, toMain) {
  const window = {};
  const ipcRenderer = Object.assign(new EventEmitter(), {
    send(channel, ...args) {
      const copies = structuredClone(args);
      setImmediate(() => toMain(channel, copies));
    },
  });
  const contextBridge = { exposeInMainWorld: (name, api) => (window[name] = api) };
  const require = (name) => {
    if (name !== 'electron') throw new Error(`module not found: ${name}`);
    return { contextBridge, ipcRenderer, webUtils: { getPathForFile: () => '' } };
  };
  const options = { filename: path, parsingContext: createContext({}) };
  compileFunction(readFileSync(path, 'utf8'), ['require', 'exports'], options)(require, {});
  return { window, deliver: (channel, args) => ipcRenderer.emit(channel, { sender: ipcRenderer }, ...args) };
}
