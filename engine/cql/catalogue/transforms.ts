import type { Section } from './entry.ts';

export const TRANSFORMS: Section = {
  title: 'Transforms',
  introduction:
    'A transform makes copies of the filter after it, with squares, directions and colours changed, and runs them all. For a set the value is their union, for a number their greatest, and otherwise it matches if one copy does.',
  entries: [
    {
      name: 'flipcolor',
      signature: 'flipcolor FILTER',
      help: 'The filter as it is, and with the colours exchanged and the board upside down.',
      example: 'flipcolor {result 1-0 mate not Q q}',
    },
    {
      name: 'reversecolor',
      signature: 'reversecolor FILTER',
      help: 'Only the copy with the colours exchanged.',
      example: 'Ra-h7 reversecolor Ra-h7',
    },
    {
      name: 'flip',
      aliases: ['flipdihedral', 'dihedral'],
      signature: 'flip FILTER',
      help: 'All eight turns and reflections of the board.',
      example: 'mate flip [Kk]a1',
    },
    {
      name: 'flipvertical',
      aliases: ['fliphorizontal'],
      signature: 'flipvertical FILTER\nfliphorizontal FILTER',
      help: 'The filter and its mirror image: with the files reversed, or the ranks.',
      example: 'flipvertical {Kg1 kc8}',
    },
    {
      name: 'rotate90',
      signature: 'rotate90 FILTER',
      help: 'The four quarter turns of the board.',
      example: 'rotate90 (up 1 right 2 N & q)',
    },
    {
      name: 'rotate45',
      signature: 'rotate45 FILTER',
      help: "All eight turns of the filter's directions. It cannot name squares.",
      example: 'rotate45 (up 1 Q & k)',
    },
    {
      name: 'shift',
      aliases: ['shifthorizontal', 'shiftvertical'],
      signature: 'shift FILTER',
      help: 'The filter moved across the board in every way, or only sideways, or only up and down. A copy is dropped if one of its designators has left the board.',
      example: 'shift {Pc3 Pd4 Pe5}',
    },
    {
      name: 'count',
      signature: 'TRANSFORM count FILTER\nTRANSFORM RANGE FILTER',
      help: 'The number of different copies that match. With a range, it matches only if that number is in the range.',
      example: 'shifthorizontal 4 8 {a1 not [Pp]a1-8}',
    },
    {
      name: 'notransform',
      signature: 'notransform FILTER',
      help: 'Shields a filter from the transforms around it.',
      example: 'flipcolor {Qa-h8 notransform result 1-0}',
    },
    {
      name: 'currenttransform',
      signature: 'currenttransform',
      help: 'The name of the change that made this copy.',
      example: 'flipcolor {mate wtm comment currenttransform}',
    },
  ],
};
