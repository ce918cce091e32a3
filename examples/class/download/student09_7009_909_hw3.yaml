student: "7009"
answers:
  plate:
    A: 13037
    I_x: 1.011e8
  tee:
    ybar: 4
    I_xc: 122.7
    k_xc: 2.48
