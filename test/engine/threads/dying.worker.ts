import { serveCalls } from '../../../engine/threads/serve-calls.ts';
import { UserError } from '../../../engine/user-error.ts';

serveCalls({
  double: (value) => value * 2,
  refuse(place) {
    throw Object.assign(new UserError('No.'), { place });
  },
  die: () => process.exit(3),
  ignoreCancel(_, { emit }) {
    emit('started');
    for (;;);
  },
});
