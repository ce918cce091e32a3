student: "7003"
answers:
  plate:
    A: 130.4 cm^2
    I_x: 10115 cm^4
  tee:
    ybar: 3.40 in
    I_xc: 115.47 in^4
    k_xc: 2.4 in
