import { type FileKind, type FilesOptions, getFiles } from '@onecycle/core/folders';

/** BMP and HEIC cannot be decoded. They are listed so that they get an error, and are not left out in silence. */
export const IMAGES: FileKind = {
  name: 'images',
  extensions: 'jpg jpeg jpe jfif png webp gif tif tiff avif bmp heic heif'.split(' ').map((name) => `.${name}`),
};

/**
 * The image files in a folder, without hidden files and folders. Links are followed.
 * The order is the same on every machine, so a seeded split is too.
 */
export function getImageFiles(folder: string, options: FilesOptions = {}): Promise<string[]> {
  return getFiles(folder, IMAGES, options);
}
