using Inventory.Models;

namespace Inventory.Workbook.Tests;

public class SimulatedCheckTests
{
    [Theory]
    [InlineData(300)]
    [InlineData(1.5)]
    [InlineData(0)]
    public void Two_samples_are_too_few_to_confirm_anything(double formula) =>
        Assert.Contains("too wide", Failure(formula, Estimate.Mean([1, 2])));

    [Theory]
    [InlineData(0.001)]
    [InlineData(1e9)]
    public void A_narrow_interval_confirms_only_what_it_holds(double unit)
    {
        Estimate simulated = new Estimate(10, 0.1, 20).Times(unit);
        Assert.Contains("1 case inside", new Checks().Simulated("It holds", (10.2 * unit, simulated)).ToString());
        Assert.DoesNotContain("too wide", Failure(11 * unit, simulated));
        Assert.Contains("too wide", Failure(10 * unit, simulated with { StandardError = 2 * unit }));
    }

    private static string Failure(double formula, Estimate simulated) =>
        Assert.Throws<InvalidOperationException>(() => new Checks().Simulated("It holds", (formula, simulated))).Message;
}
