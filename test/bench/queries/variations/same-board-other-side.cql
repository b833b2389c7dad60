cql(variations)
mainline echo (source target) {
  variation
  source & target == .
  sidetomove != source:sidetomove
}
