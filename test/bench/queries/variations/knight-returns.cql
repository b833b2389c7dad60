cql(variations)
piece Knight in N {
  Home = Knight
  move from Knight
  find {variation move previous from Knight to Home}
}
