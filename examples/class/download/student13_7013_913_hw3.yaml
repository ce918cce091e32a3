student: "7013"
answers:
  plate:
    A: 13 037 mm²
    I_x: 101(10^6) mm⁴
  tee:
    ybar: 3.4 in
    I_xc: 38.67 in^4
    k_xc: 1.39 in
