// An entry of the build. It is loaded apart from the shell, from outside the archive: see load-backend.ts.
export { createService } from '../service/service.ts';
