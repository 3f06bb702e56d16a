Creator "a test"
graph [
  directed 1
  edge [ source 1 target 2 ]
  node [ id 1 label "Zo&#235;" graphics [ x 0 y 0 ] ]
  node [ id 2 label "Ann" graphics [ x 10.0 y 0 ] ]
  node [ id 3 label "José" graphics [ x 5 y 8 ] ]
  node [ id 4 label "Bo" graphics [ x 5 y 18 ] ]
  node [ id 5 label "Eve" graphics [ x 15 y 18 ] ]
  node [ id 6 label "Box" isGroup 1 ]
  edge [ source 2 target 1 ] edge [ source 2 target 3 ] edge [ source 3 target 4 ] edge [ source 1 target 3 ]
]
