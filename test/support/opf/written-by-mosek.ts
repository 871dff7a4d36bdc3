/** Python that has MOSEK write an OPF file with every section, and prints it. */
export const WRITE_A_MODEL = `
import mosek
task = mosek.Task()
keys = [mosek.boundkey.fr, mosek.boundkey.lo, mosek.boundkey.up, mosek.boundkey.ra, mosek.boundkey.fx]
task.appendvars(5)
task.appendcons(5)
for index, key in enumerate(keys):
    task.putvarname(index, ["x", "x[1]", "a b", "e1", "y.z"][index])
    task.putvarbound(index, key, -2, -2 if key == mosek.boundkey.fx else 7)
    task.putconbound(index, key, 1, 1 if key == mosek.boundkey.fx else 3)
    task.putarow(index, [index, (index + 1) % 5], [-1, 1 / 3])
task.putqobj([0, 1], [0, 0], [-2, 1])
task.putvartype(1, mosek.variabletype.type_int)
task.appendcone(mosek.conetype.ppow, 0.3, [2, 3, 4])
task.putxx(mosek.soltype.itr, [1] * 5)
task.putintparam(mosek.iparam.opf_write_solutions, 1)
task.putintparam(mosek.iparam.opf_write_parameters, 1)
task.writedata("model.opf")
print(open("model.opf").read())
`;
