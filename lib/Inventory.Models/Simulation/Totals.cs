namespace Inventory.Models.Simulation;

/// <summary>What has accumulated over a stretch of one replication.</summary>
internal struct Totals
{
    public double Time;
    public double StockArea;
    public double BacklogArea;
    public double TimeInStock;
    public double Demanded;
    public double Unmet;
    public double Lost;
    public double Perished;
    public double Orders;
    public double Reviews;
    public double Deliveries;
    public double Stockouts;

    public readonly double NetStockArea => StockArea - BacklogArea;

    public readonly Totals Plus(in Totals later) => new()
    {
        Time = Time + later.Time,
        StockArea = StockArea + later.StockArea,
        BacklogArea = BacklogArea + later.BacklogArea,
        TimeInStock = TimeInStock + later.TimeInStock,
        Demanded = Demanded + later.Demanded,
        Unmet = Unmet + later.Unmet,
        Lost = Lost + later.Lost,
        Perished = Perished + later.Perished,
        Orders = Orders + later.Orders,
        Reviews = Reviews + later.Reviews,
        Deliveries = Deliveries + later.Deliveries,
        Stockouts = Stockouts + later.Stockouts,
    };
}
