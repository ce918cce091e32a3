student: "7006"
answers:
  plate:
    A: 13,037
    I_x: 95e6 mm^4
  tee:
    ybar: 68/20
    I_xc: 115.5
    k_xc: 2.40
