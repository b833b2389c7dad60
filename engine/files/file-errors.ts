import { UserError } from '../user-error.ts';

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program is using it',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than the system allows',
  EROFS: 'the disk is read-only',
  EIO: 'the disk reported an error',
};

/** Turns a failed system call into a message for the user; any other error is returned as it is. */
export function explainFileError(error: unknown, action: 'read' | 'write', file: string): unknown {
  const { code, syscall, message } = (error ?? {}) as NodeJS.ErrnoException;
  if (!code || !syscall) return error;
  const missing = action === 'read' ? 'there is no such file' : 'its folder does not exist';
  return new UserError(`Cannot ${action} ${file}: ${code === 'ENOENT' ? missing : (CAUSES[code] ?? message)}.`);
}
