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
}
