fields:
  name:
    label: common.name
  login:
    label: common.login
    context: create
    required: true
    preset:
      field: name
      type: slug
  email:
    label: user.mail-address
    type: email
    comment: user.for-resetting-a-forgotten
  role:
    label: user.role
    type: dropdown
    required: true
    default: publisher
  password:
    label: common.password
    type: password
    rules: min:8
    comment: user.leave-it-empty-to
