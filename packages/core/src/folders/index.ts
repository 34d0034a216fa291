// For plugins whose items are files. It needs Node, so it is apart from the main entry.
export { type FileKind, type FilesOptions, getFiles } from './get-files.js';
export { type FilesInSets, filesInSets, SET_FOLDER_OPTIONS, type SetFolderOptions } from './set-folders.js';
