import { env } from 'node:process';

const { ZENO_MAINTAINER, ZENO_HOMEPAGE } = env;

const SOURCES = [
  { ext: 'hs', description: 'Haskell source', mimeType: 'text/x-haskell' },
  { ext: 'lhs', description: 'Literate Haskell source', mimeType: 'text/x-literate-haskell' },
  { ext: 'smt2', description: 'SMT-LIB problem', mimeType: 'text/x-smtlib' },
  { ext: 'thy', description: 'Isabelle theory', mimeType: 'text/x-isabelle' },
];

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'org.zeno.workbench',
  directories: { output: 'release', buildResources: 'build' },
  icon: 'build/icon.png',
  files: [
    'LICENSE',
    'dist/**',
    // The command line, and what fetches a Node for it. Electron has its own.
    '!dist/{zeno.js,install-node.js,node_modules,bench}',
    // What only compiling better-sqlite3 would need, and the binaries for other processors.
    '!node_modules/node-addon-api/**',
    '!node_modules/better-sqlite3/{deps,src}/**',
    '!node_modules/better-sqlite3/prebuilds/!(*-${arch}.node)',
  ],
  // The system cannot load a native module from inside an asar, and the examples are copied out to be edited.
  asarUnpack: ['**/*.node'],
  extraResources: ['examples'],
  // better-sqlite3 uses N-API, so Node and Electron load the same prebuilt binary.
  npmRebuild: false,
  publish: null,
  // A prover needs none of the first three: it is a utility process, and `--js-flags` is Chromium's switch.
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    // There are no cookies, and macOS would ask for the keychain.
    enableCookieEncryption: false,
    // Flipping a fuse breaks Electron's own signature, without which Apple's processors run nothing.
    resetAdHocDarwinSignature: true,
  },
  // A deb must have a homepage and a maintainer. `.invalid` is reserved for names that lead nowhere.
  extraMetadata: { homepage: ZENO_HOMEPAGE || 'https://zeno-workbench.invalid' },
  linux: {
    target: ['AppImage', 'deb'],
    category: 'Development',
    synopsis: 'Inductive prover for functional programs',
    maintainer: ZENO_MAINTAINER || 'The Zeno Workbench authors <nobody@zeno-workbench.invalid>',
    syncDesktopName: true,
    fileAssociations: SOURCES,
  },
  // The default is `--no-sandbox`.
  appImage: { executableArgs: [] },
  mac: {
    target: 'dmg',
    category: 'public.app-category.developer-tools',
    fileAssociations: SOURCES.map(({ ext, description }) => ({ ext, name: description, rank: 'Alternate' })),
  },
  win: {
    target: 'nsis',
    // The name is a key in the registry, which all programs share.
    fileAssociations: SOURCES.map(({ ext, description }) => ({
      ext,
      description,
      name: `ZenoWorkbench.${ext}`,
    })),
  },
  // electron-builder supports file associations only in an installation for all users.
  nsis: { oneClick: false, perMachine: true },
};
