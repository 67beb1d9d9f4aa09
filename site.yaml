# Here "seatproof build" and "seatproof build examples" take turns in site/, and each withdraws the other's real elections.
accept:
  - withdrawn:zurich-2006/fcc636
  - withdrawn:zurich-2018/f3a44b
  - withdrawn:graubuenden-2022/083fa0
