"""Draw a sector workbook: data sheets in front of the worksheets, and every year behind them."""
