student: "7005"
answers:
  plate:
    A: 13037
    I_x: 9.5e7
  tee:
    ybar: 3.4
    I_xc: 38.7
    k_xc: 1.39
