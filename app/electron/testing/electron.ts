/**
 * A stand-in for the `electron` module. It has only what the shell uses, starts real processes, and refuses
 * or ignores whatever Electron's documentation says that Electron does.
 */
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { existsSync, readFileSync, renameSync, rmSync, watch, writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { runPreload } from './sandbox.ts';

/** What the app has done, and what the user will answer. */
export const world = {
  ready: false,
  userData: null,
  schemes: null,
  handlers: new Map(),
  permissions: {},
  menu: [],
  windows: [],
  children: [],
  dialogs: [],
  answers: [],
};

function needsReady(what) {
  if (!world.ready) throw new Error(`${what} cannot be used before the app is ready`);
}

/** Emits an event and says whether a listener prevented its default. */
export function prevented(emitter, name, details = {}, ...args) {
  const event = {
    ...details,
    defaultPrevented: false,
    preventDefault: () => (event.defaultPrevented = true),
  };
  emitter.emit(name, event, ...args);
  return event.defaultPrevented;
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The first instance leaves its id in the profile, and a later one its message. */
function requestSingleInstanceLock(data) {
  const [lock, message] = ['lock', 'message'].map((name) => join(world.userData, name));
  if (existsSync(lock) && isRunning(Number(readFileSync(lock, 'utf8')))) {
    writeFileSync(`${message}.draft`, JSON.stringify([process.argv.toReversed(), process.cwd(), data]));
    renameSync(`${message}.draft`, message);
    return false;
  }
  watch(world.userData, () => {
    if (!existsSync(message)) return;
    const details = JSON.parse(readFileSync(message, 'utf8'));
    rmSync(message);
    void app.whenReady().then(() => app.emit('second-instance', {}, ...details));
  }).unref();
  writeFileSync(lock, String(process.pid));
  return true;
}

let quitting = false;

export const app = Object.assign(new EventEmitter(), {
  name: 'Electron',
  isPackaged: false,
  whenReady: () => new Promise((resolve) => (world.ready ? resolve() : app.once('ready', resolve))),
  setPath(name, path) {
    if (world.ready || !existsSync(path))
      throw new Error('A path must exist, and be set before the app is ready');
    world[name] = path;
  },
  requestSingleInstanceLock,
  exit: (code = 0) => process.exit(code),
  quit() {
    if (quitting) return;
    quitting = true;
    const closed = !prevented(app, 'before-quit') && [...world.windows].every((window) => window.close());
    if (closed && !prevented(app, 'will-quit')) app.exit();
    quitting = false;
  },
});

export function becomeReady() {
  world.ready = true;
  app.emit('ready');
}

export const protocol = {
  registerSchemesAsPrivileged(schemes) {
    if (world.ready || world.schemes) throw new Error('Schemes are registered once, before the app is ready');
    world.schemes = schemes;
  },
  handle(scheme, handler) {
    needsReady('protocol.handle');
    world.handlers.set(scheme, handler);
  },
};

export async function request(url, method = 'GET') {
  const handler = world.handlers.get(new URL(url).protocol.slice(0, -1));
  if (!handler) throw new Error(`ERR_UNKNOWN_URL_SCHEME (-302) loading '${url}'`);
  return handler(new Request(url, { method }));
}

/** A page of a scheme that is not `standard` has no origin, and resolves no relative URL. */
function originOf(url) {
  const { protocol, host } = new URL(url);
  const standard = world.schemes?.some((each) => `${each.scheme}:` === protocol && each.privileges?.standard);
  return standard ? `${protocol}//${host}` : 'null';
}

export const session = {
  get defaultSession() {
    needsReady('session');
    return {
      setPermissionRequestHandler: (handler) => (world.permissions.request = handler),
      setPermissionCheckHandler: (handler) => (world.permissions.check = handler),
      setSpellCheckerEnabled() {},
    };
  },
};

export const ipcMain = new EventEmitter();

class WebContents extends EventEmitter {
  mainFrame = { url: '', origin: 'null' };
  openHandler = () => ({ action: 'allow' });
  destroyed = false;
  page = null;

  setWindowOpenHandler(handler) {
    this.openHandler = handler;
  }

  isDestroyed() {
    return this.destroyed;
  }

  send(channel, ...args) {
    if (this.destroyed) throw new TypeError('Object has been destroyed');
    const copies = structuredClone(args);
    const page = this.page;
    setImmediate(() => page?.deliver(channel, copies));
  }
}

export class BrowserWindow extends EventEmitter {
  #contents = new WebContents();
  /** Whether the page's `beforeunload` handler objects. */
  objectsToUnload = false;
  maximized = false;
  /** Or `minimized`, which taking the focus does not undo. */
  presence = 'focused';

  constructor(options) {
    super();
    needsReady('BrowserWindow');
    if (!isAbsolute(options.webPreferences.preload)) throw new Error('The preload needs an absolute path');
    this.options = options;
    world.windows.push(this);
    app.emit('web-contents-created', {}, this.#contents);
  }

  get webContents() {
    if (this.isDestroyed()) throw new TypeError('Object has been destroyed');
    return this.#contents;
  }

  isDestroyed() {
    return this.#contents.destroyed;
  }

  maximize() {
    this.maximized = true;
  }

  isMaximized() {
    return this.maximized;
  }

  isMinimized() {
    return this.presence === 'minimized';
  }

  restore() {
    this.presence = 'behind';
  }

  focus() {
    if (!this.isMinimized()) this.presence = 'focused';
  }

  getNormalBounds() {
    return { x: 0, y: 0, width: this.options.width, height: this.options.height };
  }

  async loadURL(url) {
    const contents = this.webContents;
    const response = await request(url);
    if (!response.ok) throw new Error(`ERR_FAILED (-2) loading '${url}'`);
    contents.mainFrame = { url, origin: originOf(url) };
    contents.page = runPreload(this.options.webPreferences.preload, (channel, args) =>
      ipcMain.emit(channel, { sender: contents, senderFrame: contents.mainFrame }, ...args),
    );
    app.emit('stand-in:loaded', this);
  }

  close() {
    if (this.objectsToUnload && !prevented(this.#contents, 'will-prevent-unload')) return false;
    if (prevented(this, 'close')) return false;
    Object.assign(this.#contents, { destroyed: true, page: null });
    world.windows.splice(world.windows.indexOf(this), 1);
    this.emit('closed');
    if (world.windows.length === 0 && !quitting && !app.emit('window-all-closed')) app.quit();
    return true;
  }
}

export const Menu = {
  buildFromTemplate: (template) => template.flatMap((item) => [item, ...(item.submenu ?? [])]),
  setApplicationMenu: (menu) => (world.menu = menu),
};

function ask(options) {
  needsReady('dialog');
  world.dialogs.push(options);
  return world.answers.shift();
}

export const dialog = {
  showErrorBox: (message, detail) => world.dialogs.push({ message, detail }),
  showMessageBox: async (_window, options) => ({ response: ask(options) ?? options.cancelId ?? 0 }),
  showMessageBoxSync: (_window, options) => ask(options) ?? options.cancelId ?? 0,
  async showOpenDialog(_window, options) {
    const path = ask(options);
    return { canceled: !path, filePaths: path ? [path] : [] };
  },
};

class UtilityProcess extends EventEmitter {
  /** Undefined before `spawn` and after `exit`. */
  pid = undefined;
  #child;

  constructor(modulePath, args, { cwd, env, execArgv = [] }) {
    super();
    this.#child = fork(join(import.meta.dirname, 'utility.ts'), [modulePath, ...args], {
      cwd,
      env,
      // The arguments are Chromium's switches, of which V8 reads one.
      execArgv: execArgv.flatMap((arg) => /^--js-flags=(.*)/.exec(arg)?.[1].split(' ') ?? []),
      serialization: 'advanced',
    });
    world.children.push(this.#child);
    this.#child.on('message', (message) => this.emit('message', message));
    this.#child.on('spawn', () =>
      setImmediate(() => {
        this.pid = this.#child.pid;
        this.emit('spawn');
      }),
    );
    this.#child.on('exit', (code) => {
      this.pid = undefined;
      // A killed child can exit with 0; here it always does.
      this.emit('exit', code ?? 0);
    });
  }

  postMessage(message) {
    this.#child.send(structuredClone(message), () => {});
  }

  kill() {
    return this.pid !== undefined && this.#child.kill('SIGTERM');
  }
}

export const utilityProcess = {
  fork(modulePath, args = [], options = {}) {
    needsReady('utilityProcess.fork');
    if (/\.asar($|[\\/])/.test(options.cwd ?? '')) throw new Error('An asar cannot be a working directory');
    return new UtilityProcess(modulePath, args, options);
  },
};
