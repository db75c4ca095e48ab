name: Shop
description: Uses every part of the plugin API.
package: example.shop
require: [Winter.Blog]
env:
  SHOP_KEY: required|min:3
routes: [/shop/api]
backendAssets: [assets/shop.css]

permissions:
  example.shop.products:
    label: Shop products
  example.shop.prices:
    label: Shop prices

navigation:
  report:
    label: example.shop::lang.report
    icon: chart-line
    url: /backend/shop/report
    permission: example.shop.products

settings:
  general:
    label: Shop
    fields:
      currency:
        default: EUR
      token:
        type: password
      featured:
        type: product

controllers:
  products:
    model: example.shop.Product
    permission: example.shop.products
    recordsPerPage: 2
  countries:
    source: countries
    permission: example.shop.products
  aisles:
    model: example.shop.Aisle
    permission: example.shop.products
