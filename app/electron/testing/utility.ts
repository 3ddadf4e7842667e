/** The inside of a stand-in utility process: it has `process.parentPort`, and no `process.send`. */
import { EventEmitter } from 'node:events';
import { pathToFileURL } from 'node:url';

const send = process.send.bind(process);
const parentPort = Object.assign(new EventEmitter(), { postMessage: (message) => send(message, () => {}) });

// Messages wait until there is a listener, and arrive as `{ data }`.
const listening = new Promise((resolve) => parentPort.once('newListener', resolve));
process.on('message', (data) => listening.then(() => parentPort.emit('message', { data, ports: [] })));

Object.assign(process, { parentPort, send: undefined, type: 'utility' });
process.argv.splice(1, 1);
await import(pathToFileURL(process.argv[1]).href);
