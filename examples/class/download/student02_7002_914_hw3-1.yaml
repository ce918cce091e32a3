student: "7002"
answers:
  plate:
    A: 13040
    I_x: 101.1e6
  tee:
    ybar: 3.4 in
    I_xc: 115.5
    k_xc: 2.40
