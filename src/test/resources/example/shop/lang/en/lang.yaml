report: Sales report
