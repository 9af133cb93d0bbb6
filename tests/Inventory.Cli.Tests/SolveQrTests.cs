namespace Inventory.Cli.Tests;

public class SolveQrTests : Scratch
{
    private const string ItemColumns =
        "distribution,lead_time_demand_mean,lead_time_demand_sd,demand_rate,order_cost,holding_cost";

    [Fact]
    public void A_trap_is_the_answer_and_its_note_names_the_interior_optimum()
    {
        var rows = Solve("qr", 0, $"""
            {ItemColumns},stockout_cost
            normal,3000,300,100,50,0.1,1000
            """);
        Assert.Equal("0", rows[0]["reorder_point"]);
        Assert.Contains("trap", rows[0]["note"]);
        Assert.Contains("Q = 517, R = 3417, with a fill rate of 97.8% and a cost of", rows[0]["note"]);
    }

    [Fact]
    public void A_fixed_quantity_is_held_under_every_rule()
    {
        var rows = Solve("qr", 0, $"""
            {ItemColumns},fixed_quantity,shortage_cost,backorder_cost,stockout_cost,cycle_service,fill_rate,method
            normal,100,20,1000,10,1,200,4,,,,,hadley-whitin
            gamma,100,20,1000,10,1,200,,9,,,,
            poisson,100,,1000,10,1,200,,,50,,,single-order
            weibull,100,20,1000,10,1,200,,,,0.9,,
            normal,100,20,1000,10,1,200,,,,,0.99,
            """);
        Assert.All(rows, row => Assert.Equal("200", row["order_quantity"]));
        Assert.Equal(0.95, Number(rows[0]["achieved_cycle_service"]), 1e-9);
        Assert.Equal(0.9, Number(rows[1]["achieved_fill_rate"]), 1e-9);
        Assert.True(double.IsInteger(Number(rows[2]["reorder_point"])));
        Assert.Equal(0.9, Number(rows[3]["achieved_cycle_service"]), 1e-9);
        Assert.Equal(118.05, Number(rows[4]["reorder_point"]), 0.005);
    }

    [Fact]
    public void An_empty_quantity_is_free_and_a_bad_one_fails_its_row()
    {
        var rows = Solve("qr", 1, $"""
            {ItemColumns},cycle_service,fixed_quantity
            normal,100,0,500,20,0.5,0.9,
            normal,100,20,500,20,0.5,0.9,0
            poisson,100,,500,20,0.5,0.9,2.5
            """);
        Assert.Equal("200", rows[0]["order_quantity"]);
        Assert.Contains("fixed_quantity is '0'", rows[1]["error"]);
        Assert.Contains("give a whole number", rows[2]["error"]);
    }

    [Fact]
    public void Perishable_finds_a_batch_of_a_million()
    {
        var rows = Solve("perishable", 0, """
            demand_rate,lead_time,shelf_life,order_cost,holding_cost,perishing_cost,max_lost_fraction
            50000,0.5,60,5000,0.0005,1,0.2
            """);
        Assert.Equal("975312", rows[0]["order_quantity"]);
        Assert.Equal(487.66, Number(rows[0]["cost"]), 0.005);
    }

    private Dictionary<string, string>[] Solve(string model, int status, string cases)
    {
        Write("cases.csv", cases);
        return Rows(Workbook("solve", model, "cases.csv").Expect(status).Output);
    }
}
