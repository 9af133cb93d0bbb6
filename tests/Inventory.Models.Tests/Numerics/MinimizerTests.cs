using Inventory.Models.Numerics;

namespace Inventory.Models.Tests.Numerics;

public class MinimizerTests
{
    // Stored figures have digests, so the rounding of these points matters.
    [Fact]
    public void A_grid_adds_multiples_of_one_step_and_ends_exactly()
    {
        double step = (0.9 - 0.2) / 7;
        double[] expected = [.. Enumerable.Range(0, 7).Select(i => 0.2 + (i * step)), 0.9];
        Assert.Equal(expected, Minimizer.Grid(0.2, 0.9, 7));
    }

    [Fact]
    public void Finds_a_dip_that_the_grid_ranks_second()
    {
        static double TwoDips(double x) => Math.Min(Math.Pow(x - 2, 2), (8 * Math.Pow(x - 7.5, 2)) - 1);
        Near.Relative(7.5, Minimizer.Global(TwoDips, Minimizer.Grid(0, 10, 10)), 1e-7);
    }

    [Fact]
    public void Walks_through_a_ripple_to_the_best_whole_number()
    {
        static double Rippled(double x) => (Math.Pow(x - 40, 2) / 100) + (x == 45 ? 0 : 1);
        Assert.Equal(45, Minimizer.Global(Rippled, Minimizer.Grid(0, 100, 4), ripple: 1));
    }
}
