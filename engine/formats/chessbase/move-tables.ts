// ChessBase scrambles each byte of a game's moves through one of these permutations.

/** By encoding: the stored byte's place gives its meaning. Encodings 8 and 9 are for losing chess, which is not read. */
const BASE64: Record<number, string> = {
  0:
    'opVD9cE9SmxTg8x8/65ordGSi401gV50Jo6ryv2a86ClFfyxHu0w6iLrp81Oby4kMpRBjG5YglC7AorY+mDeUr' +
    'pGrCmd198IIQFmo/EZJ7WR1UIOtEzZGF+8JaaWBFZqqjMcK3Pw3aQ308UQv1ojNHVbuFXSawk6VxKzd0iFmw+e' +
    'x8ihf3rAvTFt9j7DEXHOfdqoVJCXH0RAFsnjLMuE7J8/XOZ2CzwgtzYA3Of5T/evBgfgGgqpSwzWY4eJHRMb5H' +
    'AFR2d7L+7i6JgN78/E9PuwF5lk8tQqA014xv5lhoh5RTvlSY8tub5ikxTp0DicssJZXbZyUfgofmE54dtpgA==',
  1:
    'qCI4+yd8Zd1Bgzytgemvy4bMh8+x63mPFtEtviFSD4soTOiZGv1i6kC3yBmRil8NwjQ5DHvgdtDxqkcj46UXpA' +
    'pYxLv6QzGTppJwmHWfiTVsFGNz3+QRRtNEAtqz8u/5JVQpnR3K7MeyxWi8934v4VyQ5vY2lU0qA5ft1i5uuHQm' +
    'ollRrNcwSIIzSRDY/tUVnKBTfQsyljdh7k+pWtTnB0Ucq2eUHg6hAD7wAQS5zh8TW/W/xggY3ldV5VbNBWqwBi' +
    'DbgPi2QtKNrrX0f3jzaWBObysbhTqMcWujwcltjjvciJsS/J5KZlBkPQma/yS9S9m6p7SE4ndeXSxyej/DwA==',
  2:
    'csZmV5aMTqDdFY0vFtgQU01EX6mRYcIF5Ab1DOL+nS5zXWOj+MgEob2zAFpkTJjtGXtUwNcc6OPK/fqAb9G0Bw' +
    'LZsOukl+dQghhZPEf5hkkOxHFDppk+hb94AfD/HdaLQUonijRq32JIafGnuCxgaMOO5s+tOJyaDezQFyVrKXUj' +
    'yT3VqLE6RrbuKNyrMQ9txfR6OUIk4WcgkIQ1ZV4wXNR5pbyiGxSIm0D2VhKTdlKs6Z+BS5SuCyIT03+SJr5+Gm' +
    'wRta83g0UhzPveuSstM/w/6rfb8vOJClGe709uu9qy0vfBy1UJcMfguneVCFgy5X0eNo8qdB/OWwM7qs2HfA==',
  3:
    'm5NmHHULWwHBnUm5X/2ET85Tyn6NTLj7l1ojTRUQ59gJreWU8Ob/HjMu9PlAcLfPA71HbWAXvCExUCnGpLMYG4' +
    'I+TuI52tsmXIkaNVQF6dKLh/4nhTaVDYB9NHSSPW4v1qKIVcdDgzdsWHeg/MPj764kq+rfhuF4XbAC9lkgo8z6' +
    'j0G2qLt5Bz8TpTLs13JRUp5XSOCB3O46kNHebyh7EWqMmtmveghhRHxpQpkMRgBxf6c4oeTCsixLvhJiHRnIDt' +
    'XtCgYWv8R23azJ0/ipZStjFPemutTy0GvLkc2fO3P1KsVewCJKRZYfZJhWaKqOD7HoBC0wJTy18ZzrZ7Tzig==',
  4:
    'WKPucke5H6Am/dxt8ePLxeLQKeeJ4a57NEE1S6V89uXbjF83BbsyVEzvXSp/04GG3xjDRBb3hQ9NMHkURaqibB' +
    'WSpmJIGek8OJQoqGYJA2MgfTbXLpjs2gETJHPNns/Z1WiL0qtbabAn/DEbU35ldlV1rwrMx8SytSLop771AFoh' +
    '0XSO3pzkQiuxm5PBeHDWtq1OamR6V0kRnRLAOi/mhMYHzgiCBJC4h8puHkAaULQQvEOKcQuNXDs/iLr082Ed+f' +
    '4lUQ3ryFkXRqTyVrcCLTOf2IP7v+rtrGBnOd2Wa6nCdwwOkfqZmuCh8F7JBk+9UoDU+JcjPhwslUqPPW//sw==',
  5:
    '4BuXhqJI8CMBN/rrUHZdzYAaMVz/vHja5aN1s3HhoQ5WQT/jDcQl5oiJcNyZpguaFCxXnml631Wtc3zFA3L1RW' +
    'KOr1/MwF7zGBO1OAkoPL0Qi+ndjJQIgaf+JHlEK8E2Mn9n5P1JSyGpW3cfHPZAZT35WvhHJlPUINLYTyeu+7ab' +
    'dLhC/BZv15+5e2DewkYGnNMqxwWFPrEAFdGWzpCVETOPxoKEtzmg6DQefajQ6uLvTMNYTgIdsn6YLQfVymjLML' +
    'Ssg2Psh+4uvs9tTYrWBLA1yMkSF2GNZA+lVCk6Smu7L9k7k2qqpCL0GUNu8ffbku1mWQq/bFGRUvIMnau65w==',
  6:
    '5ZmTcs0NXBIWo7eyx4shRBE09+N2Sb7Pr57+sHOVaMhBT1CdsdAr59fBvfrO4HUUIifpCm8GMQFNeXEXFfIJn2' +
    'SpD+Ee2drunKZg0/T5RY7i+zX8m7o5gILoxBolMMxIfEc8wmJfBQtD8a7kBztTd24cGWs2N2nwVmWQlK1a1sXe' +
    '9SB7rAxs36XVL9y4qy60dLv4fb/mydFZlqqSmj4zSz0yKYNCDpFmgWNeZ8qMUXDAs2qniR+iEJd+tXjGG9Q6oC' +
    'qEP/OoAiSN0ssEOANS7F1UvKQs2Ch/hx1bj0pOitvvheuIVaEIVwDqepjdLe1Yw0xtYRNGuf0mhiO2GED2/w==',
  7:
    'IhNVmy5yb/G3XmWBh2fYM3xM5W0qhJWtQct2dLJgqz+9CLBHkr7K/e4va53EFsd/thQGHWxD0n4S0DhiliOQmD' +
    'Y9UI7PZM07IX3Os66h5vKg1BjnTQJLqp56eSj0BxqU+MG5H3X3NZH+ihk5KSwxADIt0cwbpVpbRQWXaQpx6+T5' +
    'dytq1l/o2Ujtu7wV9qO4ukYlRJmDgjpSyT4XrOO/3dxAcAw8HpqLiFdP4Q0Le6fptY+v7AOx2mgJ30l4J9Uc20' +
    'L7/1PCEYyiTiSmNNNz+jCJ3g4QtFxdyKhuWPCpVICFD+IB7zfGnPVhBI2kY/xR6tfDwOBKxSCfVllmk4bzJg==',
  10:
    'OFBkzJ9Wb3NNQWaixrmWR+7PsW1IT0QgFb6CCTSZ6xozfKtZACIksLT6hd1X89nSio1wtW5DpwsnCOqzlBxjGy' +
    'vFDNQ/N+jepiPvBv0+wUAy3y3I0A/x4nqV7DzKSRHgJdgw/i663KpTTNFeZ4sNnqm/BXg1xLakS9YEUqh2LL2u' +
    'ObLjA4EXmj1owGWSyfd3Fv/14R42u4aO+Z3Va/R0gC97FJcp5UoCk1zLoVh5+F8mKI9+pe3TiceIm1SHYNrwRT' +
    'rChJAh9vJaKlUYYQH75oxqErhig5gQcVvkrdtCCs1G13IHzhm3OzGcUcNpo5HpDh/8dWwdfeevXaC8E3+sTg==',
  11:
    'GohP0tdBDpdZDbd0XRutHfmJQsOk/wboix6uiiEHXyvRJltq2/yi7FNIWmFnk9UgBIAZzTvhgYRKKfCn+P6yH7' +
    'kFFI8wzJabPoarV5F/IshlphWsD+IjuDKoSQCQfCXY0HsJgkPGE1JHDNrjOrNwwvckTnOaRQPq8ieF9E1vjC2q' +
    'XOm2tAI05nU8ZnI2lBav3FiZaMFAKi856992wIPkbX568WuY9ry+M5JMhxfZNWliEMv1qc/tLLucjihutTG/ed' +
    '09CqDl55+jfcp41FA3sbCeRHeh4AtVRo2dZFbWXjgIVP1RGC7zbAH6+8WlEt5xS73O7z8cxGPHumCV7snTEQ==',
};

const tables: (Uint8Array | undefined)[] = [];

export function moveTable(encoding: number): Uint8Array | undefined {
  if (encoding in BASE64) tables[encoding] ??= new Uint8Array(Buffer.from(BASE64[encoding], 'base64'));
  return tables[encoding];
}
