/**
 * `node binary.ts APP [ARGUMENT...]` stands in for Electron's executable. An APP folder named `app.asar` is a
 * packaged app. The parent process plays the user and the page; without one, the user closes the window at once.
 */
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { app, becomeReady, ipcMain, prevented, request, world } from './electron.ts';

const standIn = import.meta.resolve('./electron.ts');
registerHooks({
  resolve: (name, context, next) => next(name === 'electron' ? standIn : name, context),
});

const folder = process.argv[2];
const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
app.name = manifest.productName;
app.isPackaged = basename(folder) === 'app.asar';
process.argv.splice(1, app.isPackaged ? 2 : 1);
process.resourcesPath = app.isPackaged ? dirname(folder) : import.meta.dirname;
process.on('SIGTERM', () => app.quit());

const contents = () => world.windows[0].webContents;

const commands = {
  send: (message) => contents().page.window.zeno.send(message),
  /** Sends as something other than the window's own page. */
  sendAs(sender, message) {
    const own = contents().mainFrame;
    const foreign = { url: 'zeno://elsewhere/', origin: 'zeno://elsewhere' };
    if (sender === 'another origin') contents().mainFrame = foreign;
    const event = {
      'another window': { sender: { mainFrame: own }, senderFrame: own },
      'an inner frame': { sender: contents(), senderFrame: { ...own } },
      'a frame that is gone': { sender: contents(), senderFrame: null },
      'another origin': { sender: contents(), senderFrame: foreign },
    }[sender];
    for (const channel of ipcMain.eventNames()) ipcMain.emit(channel, event, message);
    contents().mainFrame = own;
  },
  async fetch(url) {
    const { url: base, origin } = contents().mainFrame;
    if (origin === 'null') throw new Error('The scheme is not standard');
    const response = await request(new URL(url, base).href);
    const body = Buffer.from(await response.arrayBuffer());
    return { status: response.status, headers: Object.fromEntries(response.headers), body };
  },
  window: () => ({
    size: { ...world.windows[0].getNormalBounds(), maximized: world.windows[0].maximized },
    presence: world.windows[0].presence,
    icon: world.windows[0].options.icon,
    preferences: world.windows[0].options.webPreferences,
    exposed: Object.entries(contents().page.window).map(([name, api]) => [name, Object.keys(api)]),
  }),
  /** Whether the page gets its way. As in Electron, it does unless the app says otherwise. */
  async attempts() {
    const { request, check } = world.permissions;
    const url = 'zeno://elsewhere/';
    return {
      navigation: ['will-frame-navigate', 'will-navigate'].every(
        (name) => !prevented(contents(), name, { url }),
      ),
      newWindow: contents().openHandler({ url }).action === 'allow',
      permissionRequest:
        !request || (await new Promise((answer) => request(contents(), 'media', answer, {}))),
      permissionCheck: !check || check(contents(), 'media', url, {}),
    };
  },
  answer: (answer) => void world.answers.push(answer),
  dialogs: () => world.dialogs,
  click: (label) => void world.menu.find((item) => item.label?.replace('&', '') === label).click(),
  provers: () => world.children.map((child) => child.pid),
  editWithoutSaving: () => void (world.windows[0].objectsToUnload = true),
  resizeAndMaximize(size) {
    Object.assign(world.windows[0].options, size);
    world.windows[0].maximize();
  },
  minimize: () => void (world.windows[0].presence = 'minimized'),
  openFile: (path) => prevented(app, 'open-file', {}, path),
  crashPage() {
    contents().page = null;
    contents().emit('render-process-gone', {}, { reason: 'crashed', exitCode: 1 });
  },
  close: () => world.windows[0].close(),
};

app.on('stand-in:loaded', (window) => {
  if (!process.send) return void setImmediate(() => window.close());
  window.webContents.page.window.zeno.onMessage((...received) => process.send({ received }));
  process.send({ loaded: true });
});

// `ready` waits for the entry to finish loading, so an entry that waits for `ready` never does.
await import(pathToFileURL(join(folder, manifest.main)).href);
process.on('message', async ({ id, command, args }) => {
  process.send({ id, result: await commands[command](...args) });
});
process.on('disconnect', () => app.quit());
// macOS names the file that has started the app before `ready`.
if (process.env.STAND_IN_OPEN_FILE) commands.openFile(process.env.STAND_IN_OPEN_FILE);
becomeReady();
