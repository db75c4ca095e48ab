fields:
  sender_name:
    label: mail.sender-s-name
    span: left
  sender_address:
    label: mail.sender-s-address
    type: email
    span: right
  host:
    label: mail.smtp-server
    placeholder: smtp.example.org
    comment: mail.without-one-the-server
  security:
    label: mail.encryption
    type: dropdown
    span: left
    default: starttls
    options:
      starttls: STARTTLS
      tls: TLS
      none: mail.none
  port:
    label: mail.port
    type: number
    span: right
    min: 1
    max: 65535
    placeholder: mail.or-for-tls
  user:
    label: common.login
    span: left
  password:
    label: common.password
    type: password
    span: right
    comment: mail.leave-it-empty-to
