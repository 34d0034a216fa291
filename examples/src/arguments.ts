// What follows an example's name on the command line: a local copy of its data, and `--small` for a run of seconds.
import { untarData } from '@onecycle/hub';

const rest = process.argv.slice(3);

export const small = rest.includes('--small');
export const localPath = rest.find((argument) => !argument.startsWith('--'));

/** The pretrained transformer that `--model=NAME` names, on the hub or as a folder. */
export const modelOr = (usual: string): string =>
  rest.find((argument) => argument.startsWith('--model='))?.replace('--model=', '') ?? usual;

/** The local folder or file, unpacked if it is an archive; or else the public data, downloaded once. */
export async function dataOr(publicSource: Parameters<typeof untarData>[0]): Promise<string> {
  if (localPath === undefined) return untarData(publicSource);
  return /\.(tgz|tar\.gz|tar|zip)$/i.test(localPath) ? untarData(localPath) : localPath;
}
