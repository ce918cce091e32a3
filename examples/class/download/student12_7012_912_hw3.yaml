student: "7012"
answers:
  plate:
    A: 13036.5
    I_x: 101.1 x 10^6
  tee:
    ybar: 3.40
    I_xc: 115.47
    k_xc: 2.403
