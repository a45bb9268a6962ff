"""Each kind of part and its own inputs, as digests of the first format knew them.

Stored decisions rest on this list, so add no name to it. `a=b` says that a, where the design stated it, was the field
that is now the input b.
"""

INPUTS = """
applied_load.receiver:; applied_load:; applied_load.stated: direction F_D F_L F_Lr F_S F_W F_Wu F_E; applied_load.line:
w_D w_L w_Lr w_S w_W w_Wu w_E; applied_load.carried: l_row l_strip; beam: use is_even_span is_plain is_multispan
is_tilted spans a_left a_right spacing theta roof_pitch=theta_left=theta_right_given top_bracing bottom_bracing s_top
s_bottom load_sharing shear_allowance cladding_takes_sag finish farm_building T_given is_paired MC_1 MC_2 joist_span
floor_system header_system; beam.load: type form is_turned is_least q q_end width width_end w_given w_end_given P_given
start end; beam.unstated_load: q; beam.action: type; beam.edge: number span l_plan=s_i=s_endwall is_cantilever hogs;
beam.contact: l_b; beam.footprint: at width; beam.support: number is_received is_tied; beam.heel: ridge H_given;
beam.cantilever: span a; beam.notch: face depth length at is_at_support; beam.hole: number diameter at offset;
beam.truss:; beam.truss_support: D_given L_given Lr_given S_given W_given Wu_given E_given; beam_axial: P_D P_L P_Lr P_S
P_W P_Wu P_E; beam_column: fastening; beam_purlin:; column: use H spacing ends K_e_given l_strong l_weak l_edge t_panel
t_gypsum D_nail s_nail plate_species F_plate_given plate_interior self_weight e_1 e_2 finish n_given loaded_strong
loaded_weak bends_weak; column.load: action axis is_carried F_given w_given q_given A_given b_given at; column.base:;
column.deflection: action axis; connection: loads_stated F_unstated supplies has_two_uses s_repeat gravity_by service
temperature; diaphragm: d continuous w_given by_pressure p_wall h_wall h_upper p_parapet h_parapet p_roof h_roof grade t
penny nail_type D_nail blocked s_edge s_boundary_given layout_case tested v_tested species G_given b_framing s_framing;
diaphragm.part:; diaphragm.span: L x_0 i cantilever; diaphragm.opening: x L b T_tie; diaphragm.support: x wall
loads_line v_joint_given; diaphragm.strut: has_lumber T_allow spliced T_splice_given; diaphragm.chord: d_given;
diaphragm.collector: y_ends L_passed; diaphragm.lumber: sense duration M V l_u L; dowel_connection: type D L F_yb n rows
s g D_r_given D_H_given l_thread_given shear driven green uplift_by sheared pulled; dowel_connection.member: place
material t width species G_given E_given angle e_end e_edge e_loaded_given end_loaded; embedded_post: constrained
isolated braced side b_post d_post D_collar t_collar D_footing t_footing attached; flexure:; flexure.capacity:; footing:
B L t b_stem h_stem spread; foundation: type d d_frost diameter s_repeat h F_unstated soil_class report q_given S_given
mu_given w_soil M_stated V_stated P_stated T_stated M_splice; foundation.held:; foundation.posts:; foundation.wall:;
foundation.wall_weight: on_strip; hardware_connection: model report n P_rated T_rated V_rated; lateral: load_type
own_combinations load_level; load_path: is_whole looks_whole has_site has_roof has_lateral_system has_upper_story
has_floor A_roofed W_stories; load_path.link: receivers is_documented; load_path.reaction: load_level l_row l_received
n_single n_open n_taken is_on_row is_tied n_row; load_path.post:; load_path.wall:; load_path.story_wall: l_sides h_story
is_outer is_supporting has_studs; load_path.support:; load_path.level: l_spanned l_deepest l_widths l_depths; loaded:
load_level own_combinations gamma_D gamma_L gamma_Lr gamma_S gamma_W gamma_Wu gamma_E; post_frame: W H_left
H_right_given shape theta_left theta_right_given stories rectangular method_asked k_given post_top symmetric even_gable
from_site partial_ceiling k_by_frame R_by_frame alike_endwalls duration wind_from q_ww_given q_lw_given q_wr_given
q_lr_given R_given P_windward P_leeward P_interior M_windward M_leeward M_interior V_windward V_leeward V_interior;
post_frame.part:; post_frame.diaphragm: place c_p G_given c a b v_allow v_second basis P_given excluded;
post_frame.line: i x; post_frame.frame: k_given; post_frame.sheathed_wall: v_allow openings v_top_given v_base_given
F_given T_given; post_frame.wall: k_e; post_frame.endwall:; post_frame.shearwall:; post_frame.bay: s_i;
post_frame.upright: service base K_e H_given l_weak l_edge; post_frame.post: side at; post_frame.endwall_post: s q_given
P_given; post_frame.truss_joint: P_given T_given V_given; post_frame.beside_site: p_dead p_wall_given
o=o_given g=g_given
p_surcharge_given; post_frame.compared:; post_frame.sited: own_combinations wall_finish gamma_D gamma_Lr gamma_S gamma_W
gamma_E pattern internal wind_from duration; post_frame.part_on_site:; post_frame.line_on_site: s_before;
post_frame.post_on_site:; post_frame.wall_component:; post_frame.wall_post:; post_frame.sidewall_post:;
post_frame.compared_frame:; post_frame.compared_endwall:; post_frame.compared_shearwall:; post_frame.compared_post:;
post_frame.compared_sidewall_post:; post_frame.compared_endwall_post:; post_frame.sited_part:;
post_frame.sited_diaphragm:; post_frame.sited_line:; post_frame.sited_frame:; post_frame.sited_wall:;
post_frame.sited_endwall:; post_frame.sited_shearwall:; post_frame.sidewall:; post_frame.sited_post:;
post_frame.sited_wall_post:; post_frame.sited_sidewall_post:; post_frame.sited_endwall_post:; post_frame.site_load:;
post_frame.girt_wind:; post_frame.hanger: P_given; reaction: repeats_at; sheathing: use span_rating thickness spacing
edge_support across_supports dead live roof_live snow wind_uplift load_level penny shank s_edge s_field W_given; site:
risk_category load_level floor_live L_r_stated p_g roof_exposure thermal terrain surface p_drift w_drift p_sliding
p_f_stated p_roof_stated V exposure enclosure K_zt z_ground p_clad_wall p_clad_roof p_clad_uplift S_S S_1 site_class
S_DS=S_DS_stated S_D1=S_D1_stated system R=R_stated C_d=C_d_stated
rho_stated category_stated C_s_stated soil_bearing rainfall flood_hazard; site.roof:;
site.building:; site.described: B_roof L_roof h_eave ridge roof_shape theta_roof; site_load.roof: use theta_given A_t;
site_load.demand: action use is_component is_lacking is_opaque is_floor is_justified has_snow has_figure;
site_load.figure: q w F sense width length=s area; site_load.on_beam:; site_load.on_column:; site_load.diaphragm:
load_type is_stated has_story has_building; site_load.wall: is_distributed states_gravity; site_load.soil:; story:
distribution h eta_given by_capacity has_above has_below counts_torsion from_site; story.direction: axis by_length
has_offset_wall loaded; story.load: s_1=s_origin L B c_given W F_given; story.wall: s k_given L has_line V_cap_given;
wall_line: method design_method occupancy h V_given t_given studs species G_given s_stud panel_joints gauge d_stud
b_flange w_dead w_dead_given q_wall w_uplift T_strap T_jamb w_ties v_base_given t_base D_bolt D_base_nail s_base
N_splice_given spliced category_given risk_given C_d ends_in_segments shares_stated strapped; wall_line.part:;
wall_line.facing: t s_edge s_field v_tested G_a_tested; wall_line.panel: grade panel penny nail_type D_given l_given
screw_size blocked across_studs as_15_32; wall_line.gypsum: fastener_given blocked; wall_line.stucco:; wall_line.piece:
b x_start; wall_line.resisting: share; wall_line.segment: at_end n_let_in n_t_pairs e T_allow Delta_rated for_wind_load
inside_face; wall_line.portal: F_tested; wall_line.opening: h_o; wall_line.unbraced:; wall_line.plate: unbroken;
wall_line.member: sense duration; wall_line.post: P_other; wall_line.collector:; wall_line.studs:; wall_load:; wood:
product species_given grade_given size plies_given flat b_given d_given F_b_given F_t_given F_v_given F_c_perp_given
F_c_given E_given E_min_given G_given F_b_neg_given F_by_given F_vy_given E_y_given C_F_given density_given
density_assumed service temperature incised; wood.framing:; wood.two_axis:
"""
