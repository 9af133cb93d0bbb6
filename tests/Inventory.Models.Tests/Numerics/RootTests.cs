using Inventory.Models.Numerics;

namespace Inventory.Models.Tests.Numerics;

public class RootTests
{
    [Theory]
    [InlineData(1e-200)]
    [InlineData(1e-9)]
    [InlineData(0.3)]
    public void Finds_a_root_of_any_size_to_relative_precision(double root) =>
        Near.Relative(root, Root.Between(x => Math.Pow(x, 0.1) - Math.Pow(root, 0.1), 0, 1), 1e-12);

    [Fact]
    public void Finds_a_jump() => Near.Relative(Math.PI, Root.From(x => x < Math.PI ? 1 : -1, 0, 0.1), 1e-13);

    [Fact]
    public void Stops_at_the_limit() => Assert.Equal(-5, Root.From(x => x + 9, 0, -1, -5));

    [Fact]
    public void Refuses_a_range_with_no_sign_change() =>
        Assert.Throws<ArithmeticException>(() => Root.Between(x => 1 + (x * x), -1, 1));

    [Fact]
    public void Needs_few_evaluations_on_a_smooth_function()
    {
        int calls = 0;
        double Counted(double x)
        {
            calls++;
            return Math.Exp(x) - 3;
        }

        Near.Relative(Math.Log(3), Root.Between(Counted, 0, 2), 1e-14);
        Assert.InRange(calls, 3, 12);
    }
}
