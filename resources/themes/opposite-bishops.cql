// Title: Bishops of opposite colours
// Also: opposite-coloured bishops, opposite-coloured bishop ending, opposite bishops, opposite bishop ending, OCB
// Side: neither
// Category: Endgames
// Sentence: Each side has only a bishop and pawns, and the bishops can never meet.
// Diagram: 8/4k1p1/7p/8/Pb2KP2/3B2P1/8/8 b - - 1 1

cql()
not [QRNqrn]
B == 1
b == 1
light [Bb] == 1
