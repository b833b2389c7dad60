// Stands in for the `electron` module: it records what the shell asks for, and lets a test play the user.
import { EventEmitter } from 'node:events';

class WebContents extends EventEmitter {
  session = {
    setPermissionCheckHandler: (handler) => (this.checkPermission = handler),
    setPermissionRequestHandler: (handler) => (this.requestPermission = handler),
  };
  checkPermission;
  requestPermission;
  openWindow;
  setWindowOpenHandler = (handler) => (this.openWindow = handler);
  send = (channel) => ipcRenderer.emit(channel);
}

export class BrowserWindow extends EventEmitter {
  options;
  url;
  minimized = false;
  maximized = false;
  webContents = new WebContents();

  constructor(options) {
    super();
    if (!seen.ready || !seen.handle) throw new Error('A window needs Electron ready, and its scheme handled');
    this.options = options;
    seen.windows.push(this);
  }

  loadURL = async (url) => void (this.url = seen.senderUrl = url);
  getNormalBounds = () => ({ x: 40, y: 30, width: 1200, height: 800 });
  isMaximized = () => this.maximized;
  maximize = () => (this.maximized = true);
  isMinimized = () => this.minimized;
  restore = () => (this.minimized = false);
  focus() {}
  close() {
    this.emit('close');
    this.emit('closed');
    app.emit('window-all-closed');
  }
}

const ready = Promise.withResolvers<undefined>();
const exited = Promise.withResolvers<number>();
const answers = new Map();
const paths = { documents: '/documents' };

export const seen = {
  ready: false,
  hasLock: true,
  lockData: undefined,
  schemes: [],
  handle: undefined,
  windows: [],
  menu: [],
  recentDocuments: [],
  dialogs: [],
  dialogReply: {},
  button: 0,
  spelling: { languages: ['en-US'], enabled: true },
  errors: [],
  senderUrl: '',
  page: {},
  exited: exited.promise,
};

/** An event that tells whether a listener prevented its default. */
export function preventable(fields = {}) {
  const event = { ...fields, prevented: false, preventDefault: () => (event.prevented = true) };
  return event;
}

export function becomeReady() {
  seen.ready = true;
  ready.resolve(undefined);
}

export const app = Object.assign(new EventEmitter(), {
  whenReady: () => ready.promise,
  setPath: (name, path) => (paths[name] = path),
  getPath: (name) => paths[name],
  getVersion: () => '1.0.0',
  setAboutPanelOptions() {},
  addRecentDocument: (path) => seen.recentDocuments.push(path),
  requestSingleInstanceLock(data) {
    seen.lockData = data;
    return seen.hasLock;
  },
  exit: (status = 0) => exited.resolve(status),
  quit() {
    const event = preventable();
    app.emit('will-quit', event);
    if (!event.prevented) app.exit();
  },
});

export const protocol = {
  registerSchemesAsPrivileged(schemes) {
    if (seen.ready) throw new Error('Schemes must be registered before Electron is ready');
    seen.schemes.push(...schemes);
  },
  handle(_scheme, handler) {
    if (!seen.ready) throw new Error('A scheme can be handled only once Electron is ready');
    seen.handle = handler;
  },
};

export const session = {
  defaultSession: Object.assign(new EventEmitter(), {
    setSpellCheckerLanguages: (languages) => (seen.spelling.languages = languages),
    setSpellCheckerEnabled: (enabled) => (seen.spelling.enabled = enabled),
  }),
};

function showDialog(_window, options) {
  seen.dialogs.push(options);
  return seen.dialogReply;
}

export const dialog = {
  showOpenDialog: showDialog,
  showSaveDialog: showDialog,
  showMessageBoxSync(_window, options) {
    seen.dialogs.push(options);
    return seen.button;
  },
  showErrorBox: (title, message) => seen.errors.push(`${title}: ${message}`),
};

const display = { workArea: { x: 0, y: 0, width: 1920, height: 1040 } };
export const screen = { getPrimaryDisplay: () => display, getAllDisplays: () => [display] };
export const nativeTheme = { shouldUseDarkColors: false };
export const Menu = { buildFromTemplate: (template) => template, setApplicationMenu: (menu) => (seen.menu = menu) };

export const ipcMain = { handle: (channel, answer) => answers.set(channel, answer) };
export const ipcRenderer = Object.assign(new EventEmitter(), {
  invoke: async (channel, input) =>
    structuredClone(await answers.get(channel)({ senderFrame: { url: seen.senderUrl } }, structuredClone(input))),
});
export const contextBridge = { exposeInMainWorld: (name, value) => (seen.page[name] = value) };
export const webUtils = { getPathForFile: () => '' };
