# A made-up trial, with synthetic data.
format: 1
study: BP01
data_date: 2024-07-01
